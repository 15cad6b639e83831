package io.swfscript;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.swfscript.testing.Scripts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LANGUAGES = List.of("sswf", "actionscript", "asl", "cdef", "sfal", "apscript");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.swfscript");

    private static String[] packagesOf(Stream<String> names) {
        return names.map(name -> "io.swfscript." + name + "..").toArray(String[]::new);
    }

    @Test
    void thereAreNoPackageCycles() {
        slices().matching("io.swfscript.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noLanguageUsesAnotherExceptSswfUsingActionScript() {
        for (String language : LANGUAGES) {
            Stream<String> others = LANGUAGES.stream()
                    .filter(other ->
                            !other.equals(language) && !(language.equals("sswf") && other.equals("actionscript")));
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(Stream.of(language)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(others))
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    @Test
    void theCoreKnowsNoLanguage() {
        noClasses()
                .that()
                .resideInAPackage("io.swfscript.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(LANGUAGES.stream()))
                .check(PRODUCT);
    }

    @Test
    void syntaxDependsOnNothingElseOfItsLanguage() {
        noClasses()
                .that()
                .resideInAPackage("..syntax")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..value", "..table", "..object..", "..eval", "..builtin")
                .check(PRODUCT);
    }

    @Test
    void nothingOpensTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(?!URI$).*")
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        List<Path> undocumented = Scripts.filesIn(Scripts.CHECKOUT, ".java").stream()
                .filter(file -> file.toString().contains("src/main/java/io".replace('/', File.separatorChar)))
                .map(file -> file.resolveSibling("package-info.java"))
                .filter(Files::notExists)
                .toList();
        assertThat(undocumented, is(empty()));
    }
}
