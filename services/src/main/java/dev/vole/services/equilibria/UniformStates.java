package dev.vole.services.equilibria;

import dev.vole.analysis.space.UniformState;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.input.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equilibria of a model with diffusion, in a table, in words and in JSON. */
record UniformStates(Subject subject, List<UniformState> states) {
    private Stream<WaveText> texts() {
        return IntStream.range(0, states.size()).mapToObj(k -> new WaveText(EquilibriaResult.name(k), states.get(k)));
    }

    List<Part> findings() {
        Table table = Table.of(
                Table.columns(
                        "", subject.skeleton().variableNames(), "class", "without diffusion", "with the eigenvalues"),
                texts().map(text -> Table.row(
                                text.name(),
                                text.state().mixed().state(),
                                text.kind(),
                                EquilibriumText.describe(text.state().mixed()),
                                EquilibriumText.eigenvalues(text.state().mixed().spectrum())))
                        .toList());
        return Stream.<Part>concat(
                        Stream.of(new Part.Grid(table)),
                        texts().flatMap(text -> text.paragraph().stream()).map(Part.Text::new))
                .toList();
    }

    List<Json> json() {
        return texts().map(text -> text.json()
                        .put("attracting", EquilibriumText.truth(text.state().attracting()))
                        .merge(EquilibriumText.json(text.state().mixed())))
                .toList();
    }

    /** The dispersion relation of each, as far as it is drawn. */
    Table data() {
        return Table.of(
                Table.columns(subject.skeleton().variableNames(), "stability", "mixed", "wavenumber", "re", "im"),
                states.stream()
                        .flatMap(state -> state.waves().stream()
                                .flatMap(waves -> Arrays.stream(WaveFigure.wavenumbers(List.of(waves)))
                                        .mapToObj(k -> Table.row(
                                                state.mixed().state(),
                                                state.stability(),
                                                state.mixed().stability(),
                                                k,
                                                waves.dispersion()
                                                        .leading(k)
                                                        .rate()
                                                        .re(),
                                                waves.dispersion()
                                                        .leading(k)
                                                        .rate()
                                                        .im()))))
                        .toList());
    }
}
