package dev.vole.model.text.syntax;

import dev.vole.model.Habitat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the habitat of a {@link ParsedModel} against the rest of it. */
final class HabitatAssembler {
    private HabitatAssembler() {}

    /** The habitat, if the model has one and it has no fault. */
    static Optional<Habitat> assemble(ParsedModel parsed, Resolver resolver, Diagnostics diagnostics) {
        if (parsed.spaces.isEmpty()) {
            return Optional.empty();
        }
        ParsedModel.Space space = parsed.spaces.get(0);
        parsed.spaces.stream()
                .skip(1)
                .forEach(again -> diagnostics.add(again.keyword()
                        .fault("the habitat is already given; for a rectangle put both coordinates on one line")));
        if (parsed.equations.get(0).kind() == SystemKind.MAP) {
            diagnostics.add(space.keyword()
                    .fault("a habitat belongs to differential equations, and this model is a map;"
                            + " 'vole simulate --scheme euler' steps such equations on a lattice"));
        }
        parsed.jumps.forEach(
                jump -> diagnostics.add(jump.keyword().fault("events are not supported in a model with diffusion")));
        parsed.schemes.forEach(block -> diagnostics.add(
                block.keyword().fault("a scheme would leave out the diffusion of this model; remove it")));
        List<Habitat.Side> sides = space.coordinates().stream()
                .map(side -> new Habitat.Side(
                        side.name().text(),
                        resolver.resolve(side.from(), Resolver.Place.SETTING),
                        resolver.resolve(side.to(), Resolver.Place.SETTING)))
                .toList();
        List<Habitat> made = new ArrayList<>();
        diagnostics.attempt(space.keyword(), () -> made.add(new Habitat(sides, space.periodic())));
        return made.stream().findFirst();
    }
}
