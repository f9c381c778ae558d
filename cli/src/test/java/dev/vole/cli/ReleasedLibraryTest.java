package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Execution;
import dev.vole.control.Trial;
import dev.vole.model.Model;
import dev.vole.schemes.Scheme;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against a released library still compiles and links. */
class ReleasedLibraryTest {
    private static final SortedSet<String> FACTS = new TreeSet<>();

    @BeforeAll
    static void listTheLibrary() throws Exception {
        for (Class<?> member : List.of(Model.class, Scheme.class, Execution.class, Trial.class)) {
            FACTS.addAll(ExportedMembers.ofModuleWith(member));
        }
        Release.draft("library.txt", FACTS);
    }

    @ParameterizedTest
    @MethodSource("dev.vole.cli.Release#all")
    void noExportedMemberIsLost(Release release) throws IOException {
        List<String> released = release.lines("library.txt");

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(fact -> !FACTS.contains(fact)))
                .as("lost since %s", release)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.vole.cli.Release#all")
    void noReleasedTypeAsksMoreOfItsUsers(Release release) throws IOException {
        Set<String> released = Set.copyOf(release.lines("library.txt"));
        Set<String> types = released.stream().map(ExportedMembers::subject).collect(Collectors.toSet());

        assertThat(FACTS.stream()
                        .filter(fact -> ExportedMembers.isDuty(fact) && types.contains(ExportedMembers.subject(fact)))
                        .filter(fact -> !released.contains(fact)))
                .as("new abstract methods or subclasses since %s", release)
                .isEmpty();
    }

    @Test
    void theListingTellsAnAbstractMethodFromADefaultOne() {
        assertThat(ExportedMembers.of(Scheme.class))
                .contains(
                        "dev.vole.schemes.Scheme has name(): java.lang.String",
                        "dev.vole.schemes.Scheme must implement info(): dev.vole.schemes.SchemeInfo")
                .doesNotContain("dev.vole.schemes.Scheme must implement name(): java.lang.String");
    }
}
