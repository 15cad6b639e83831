package io.swfscript.spring;

import io.swfscript.engine.Attributes;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** An application whose one page, {@code /price.swf?name=Lamp&price=19.90}, is a movie. */
@Configuration(proxyBeanMethods = false)
@EnableWebMvc
public class Shop {
    /** What the template gets. */
    public record Product(String name, BigDecimal price) {}

    /** Names a view as it would for any other kind of page. */
    @Controller
    public static class Prices {
        @GetMapping("/price.swf")
        public ModelAndView price(@RequestParam("name") String name, @RequestParam("price") BigDecimal price) {
            return new ModelAndView("price", Map.of("product", new Product(name, price)));
        }
    }

    @Bean
    SwfViewResolver movies(Environment environment) throws IOException {
        return new SwfViewResolver(
                Path.of(environment.getProperty("templates", "templates")), Map.of(Attributes.COMPRESS, true));
    }

    /** Starts it on loopback; for the port 0, on any free one. */
    public static Server start(int port) throws Exception {
        AnnotationConfigWebApplicationContext beans = new AnnotationConfigWebApplicationContext();
        beans.register(Shop.class);
        ServletContextHandler servlets = new ServletContextHandler();
        servlets.addServlet(new DispatcherServlet(beans), "/");
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        server.setHandler(servlets);
        server.start();
        return server;
    }

    public static void main(String[] arguments) throws Exception {
        Server server = start(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 8080);
        System.out.println(server.getURI().resolve("price.swf?name=Lamp&price=19.90"));
        server.join();
    }
}
