package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.sameInstance;

import io.swfscript.bindings.AccessPolicy;
import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.testing.Listing;
import io.swfscript.testing.Scripts;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java objects in scripts. */
class HostObjectsTest {
    enum Status {
        PAID;

        public String getLabel() {
            return "Paid in full";
        }
    }

    record Customer(String name, Optional<String> note) {}

    record Order(Customer customer, Customer payer, BigDecimal price, Status status, LocalDate day) {}

    @SuppressWarnings("unused") // Scripts use the members.
    static final class Bean {
        public final int count = 3;
        public final Object anything = Bean.class;
        private final int secret = 4;
        int visits;

        public String getTitle() {
            return "Sale";
        }

        public String getURL() {
            return "u";
        }

        public boolean isOpen() {
            return true;
        }

        public ClassLoader getLoader() {
            return getClass().getClassLoader();
        }

        public Path getFolder() {
            return Path.of(".");
        }

        public void visit() {
            visits++;
        }

        public static int shared() {
            return 1;
        }

        public String pick(int value) {
            return "int";
        }

        public String pick(long value) {
            return "long";
        }

        public String pick(double value) {
            return "double";
        }

        public String pick(CharSequence value) {
            return "text";
        }

        public String pick(Object value) {
            return "object";
        }

        public String pick(Object first, Object... rest) {
            return "varargs " + rest.length;
        }

        public String mix(int a, double b) {
            return "";
        }

        public String mix(double a, int b) {
            return "";
        }

        public String all(float a, byte b, char c, DayOfWeek d, boolean e, BigDecimal f, int[] g) {
            return a + " " + b + " " + c + " " + d + " " + e + " " + f + " " + Arrays.toString(g);
        }

        public String fail() throws IOException {
            throw new IOException("disk");
        }
    }

    private final Bean bean = new Bean();
    private final Map<String, Object> data = new HashMap<>();

    @BeforeEach
    @SuppressWarnings("JdkObsolete") // A LinkedList has no cheap index.
    void bind() {
        data.put("bean", bean);
        data.put(
                "order",
                new Order(
                        new Customer("Ada", Optional.empty()),
                        null,
                        new BigDecimal("19.90"),
                        Status.PAID,
                        LocalDate.of(2026, 3, 9)));
        data.put("row", Map.of("text", "hi", "Color", 2, "two words", 3, "half", (Function<Integer, Double>)
                n -> n / 2.0));
        data.put("byId", new TreeMap<>(Map.of(7L, "seven")));
        data.put("byDay", Map.of(DayOfWeek.MONDAY, 1));
        data.put("numbers", List.of(10, 20, 30));
        data.put("floats", new float[] {0.1f, 2});
        data.put("linked", new LinkedList<>(List.of("a", "b")));
        data.put("sorted", new TreeSet<>(List.of("y", "x")));
        data.put("holes", Arrays.asList(1, null));
        data.put("maybe", Optional.of(OptionalInt.of(4)));
        data.put("never", Optional.empty());
        data.put("nothing", null);
        data.put("big", 5_000_000_000L);
        data.put("small", 6L);
        data.put("code", NumericText.parse("007"));
        data.put("rate", NumericText.parse("1.50"));
        data.put("greet", (BiFunction<String, Integer, String>) (name, times) -> name.repeat(times));
        data.put("file", new File("pom.xml"));
        data.put("thread", Thread.currentThread());
        data.put("types", List.of(String.class));
        data.put("scope", new SimpleBindings(new HashMap<>(Map.of(Attributes.ROOT, "x", "plain", 1))));
        data.put("ant.file", "build.xml");
        data.put("Twin", 1);
        data.put("twin", 2);
        data.put("pi", 3);
        data.put("sin", 3);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", quoteCharacter = '~', textBlock = """
            order.customer.name --> Ada
            ORDER.Customer.NAME --> Ada
            bean.count + bean.open --> 4
            bean.title + bean.URL + bean.url --> Saleuu
            row.text + row.color + row["two words"] + row.$("two words") --> hi233
            byId[7] + byDay.monday + byDay["MONDAY"] --> seven11
            list { length(row), length(numbers), length(floats), length(sorted) } --> [4, 3, 2, 2]
            list { numbers[2], floats[0], linked[1], sorted[0], numbers[1..2] } --> [30, 0.1, b, x, [20, 30]]
            maybe + 1 --> 5
            list { defined("never"), defined("nothing"), defined("maybe"), defined("order.payer.name"), defined("order.customer.note"), defined("ROW.text") } --> [false, false, true, false, false, true]
            list { order.status == "PAID", order.status.label, "is " + order.status, order.status.ordinal } --> [1, Paid in full, is PAID, 0]
            "on " + order.day + " " + order.day.month + " " + order.day.plusDays(1).dayOfMonth --> on 2026-03-09 MARCH 10
            "" + order.price + " " + order.price * 3 + " " + (order.price + 0.1) + " " + order.price / 8 --> 19.90 59.70 20.00 2.4875
            strf("%.1f", order.price + 0.05) + " " + order.price.setScale(0, "half_up") --> 20.0 20
            order.price --> 19.9
            list { big + 1, big / 1000, big > 1, "n" + big, strf("%d", big), small * 1000000000, numbers[small - 5] } --> [5000000001, 5000000, 1, n5000000000, 5000000000, 6000000000, 20]
            list { code + 1, "id " + code, strlen(code), code + "x", code == 7, code == "007", rate * 2, strf("%s %.1f", rate, rate), code } --> [8, id 007, 3, 007x, 1, 1, 3.0, 1.50 1.5, 007]
            list { bean.pick(1), bean.pick(big), bean.pick(1.5), bean.pick("a"), bean.pick(order), bean.pick(1, 2, 3) } --> [int, long, double, text, object, varargs 2]
            bean.all(1, 2, "c", "friday", 1 < 2, rate, list { 4, 5 }) --> 1.0 2 c FRIDAY true 1.50 [4, 5]
            numbers.size() + numbers.indexOf(30) + numbers.subList(0, 1)[0] --> 15
            byId.entrySet()[0].value + byId.keySet()[0] --> seven7
            greet("ab", 2) + row.half(3) --> abab1.5
            order.customer.name.toUpperCase() + "title".toUpperCase().substring(1, 2) --> ADAI
            bean.visit(); bean.visit(); 0 --> 0
            $("ant.file") + scope.plain --> build.xml1
            list { Twin, twin, floor(PI * 100), sin(0) } --> [1, 2, 314, 0.0]
            small = 1; small --> 1
            """)
    void scriptsRead(String script, String expected) throws ScriptException {
        assertThat(String.valueOf(Scripts.eval(script, data)), is(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", quoteCharacter = '~', textBlock = """
            order.payer.name --> 'order.payer' is null
            order.customer.note --> 'order.customer.note' is null
            nothing --> 'nothing' is null
            holes[1] --> 'holes[1]' is null
            x = bean.visit() --> 'bean.visit()' is null
            order.customer.nmae --> 'order.customer' has no member 'nmae'
            order.customer.nmae --> did you mean 'name'? The choices are name, note
            row.txet --> did you mean 'text'?
            ordre --> did you mean 'order'?
            gret("a", 1) --> did you mean 'greet'?
            TWIN --> could be the binding 'Twin' or 'twin'
            numbers[3] --> outside 'numbers', which runs from 0 to 2
            bean.mix(1, 1) --> ambiguous
            bean.mix(1, 1) --> mix(double, int), mix(int, double)
            bean.mix("a", 1) --> no method that takes mix(String, Integer)
            bean.all(1, 200, "c", "friday", true, 1, list { }) --> no method that takes
            numbers.get(1.5) --> no method that takes get(Double)
            numbers.get(big) --> no method that takes get(Long)
            bean.fail() --> 'bean' threw java.io.IOException: disk in fail()
            small(1) --> not a function
            show frame { big } --> the integer 5000000000 does not fit in 32 bits
            big * big --> does not fit in 64 bits
            bean.secret --> has no member 'secret'
            bean.visits --> has no member 'visits'
            bean.shared() --> has no method 'shared'
            bean.class --> has no member 'class'
            bean.getClass() --> has no method 'getClass'
            order.status.declaringClass --> has no member
            bean.loader --> has no member 'loader'
            bean.wait() --> has no method 'wait'
            bean.anything --> is a Class, which scripts may not use
            types[0] --> is a Class, which scripts may not use
            types.iterator().next() --> is a Class, which scripts may not use
            thread --> is a Thread, which scripts may not use
            file.delete() --> whose members scripts may not use
            file.parentFile --> whose members scripts may not use
            bean.folder.toFile() --> whose members scripts may not use
            bean.folder[0] --> expected a list
            numbers.stream() --> has no method 'stream'
            scope["swfscript.root"] --> has no entry
            scope.get("swfscript.root") --> does not allow it
            "a".repeat(9) --> has no method 'repeat'
            order.price.pow(99999999) --> no scale or power beyond 1000
            """)
    void scriptsAreRefused(String script, String message) {
        assertThat(Scripts.failure(script, data).getMessage(), containsString(message));
    }

    @Test
    void aMethodThatReturnsNothingCanStandAlone() throws ScriptException {
        Scripts.eval("bean.visit(); sequence { bean.visit(); }", data);
        assertThat(bean.visits, is(2));
    }

    @Test
    void aReadOnlyPolicyAllowsGettersAndNoOtherCall() throws ScriptException {
        data.put(Attributes.ACCESS, "read-only");
        assertThat(
                Scripts.eval(
                        "bean.title + bean.getTitle() + order.customer().name + numbers[0] + row.text.trim()", data),
                is("SaleSaleAda10hi"));
        for (String script : List.of("bean.visit()", "linked.clear()", "greet(\"a\", 1)")) {
            assertThat(Scripts.failure(script, data).getMessage(), containsString("access policy"));
        }
        assertThat(bean.visits, is(0));
    }

    @Test
    void aHostCanNarrowAccess() throws ScriptException {
        data.put(
                Attributes.ACCESS,
                AccessPolicy.PUBLIC.narrowedTo(
                        member -> member.getDeclaringClass().isRecord()
                                && !member.getName().equals("price")));
        assertThat(Scripts.eval("order.customer.name", data), is("Ada"));
        assertThat(Scripts.failure("order.price", data).getMessage(), containsString("access policy"));
        assertThat(Scripts.failure("bean.title", data).getMessage(), containsString("access policy"));
        assertThat(
                Scripts.failure("order.x", data).getMessage(),
                allOf(containsString("customer"), not(containsString("price"))));
        data.put(Attributes.ACCESS, "data");
        assertThat(Scripts.eval("row.text", data), is("hi"));
        assertThat(Scripts.failure("order.customer", data).getMessage(), containsString("access policy"));
    }

    @Test
    void colorsAndListsGoStraightIntoObjects() throws Exception {
        Map<String, Object> art = Map.of(
                "brand",
                new java.awt.Color(1, 2, 3),
                "glass",
                new java.awt.Color(4, 5, 6, 7),
                "rgb",
                new int[] {0, 0, 1},
                "corners",
                List.of(List.of(1, 0), new double[] {1, 1}),
                "spot",
                List.of(2, 3));
        Movie movie = (Movie) Scripts.eval("""
                color "brand" { brand };
                sequence {
                    set background color { rgb };
                    place object { depth: 1; matrix { translate: spot; }; id: shape {
                        fill style { glass }; line style { 1; brand; }; points { corners; close: 0, 0; };
                    }; };
                }""", art);
        assertThat(
                Listing.of(movie.toBytes()),
                hasItems(
                        "Background #000001",
                        "DefineShape3 #1 [-10,-10 30,30] fill(#04050607) line(20 #010203) M0,0 f0=1 s=1 l20,0 l0,20 l-20,-20",
                        "Place @1 #1 at 40,60"));
    }

    @Test
    void aFailingCollectionIsTheCause() {
        RuntimeException closed = new IllegalStateException("closed");
        Iterable<Object> lazy = () -> {
            throw closed;
        };
        assertThat(Scripts.failure("rows[0]", Map.of("rows", lazy)).getCause(), sameInstance(closed));
    }
}
