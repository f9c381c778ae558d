package dev.vole.services.input;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.sections.Section;
import dev.vole.analysis.sections.SectionMap;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.ModelSystem;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.State;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Stages;
import dev.vole.model.text.ModelWriter;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.StroboscopicMap;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The system that a request is about.
 *
 * @param origin the model as it was opened
 * @param model the model, at the chosen values, domain and start
 * @param scheme its discretisation, if one is chosen
 * @param section the section whose map is analysed, as it was typed, if one is chosen
 * @param whole what is analysed: the discretised model, or else the model's own system with any events
 */
public record Subject(
        Origin origin, Model model, Optional<Scheme> scheme, Optional<String> section, ModelSystem whole) {
    /** Makes a subject that is no map of a section. */
    public Subject(Origin origin, Model model, Optional<Scheme> scheme, ModelSystem whole) {
        this(origin, model, scheme, Optional.empty(), whole);
    }

    /** {@return a model as it is written} */
    public static Subject of(Origin origin) {
        return new Subject(
                origin, origin.model(), Optional.empty(), origin.model().whole());
    }

    /**
     * {@return the flow or map that is analysed}
     *
     * @throws InvalidInputException if the model has events, so that no analysis can leave them out unawares
     */
    public DynamicalSystem system() {
        return dynamics().requireEquations("the methods of this analysis");
    }

    /** {@return what is analysed, without its events: for names, values, the domain and the start, and never for orbits} */
    public DynamicalSystem skeleton() {
        return whole.skeleton();
    }

    /** {@return the discretisation of this subject's flow, derived so that it holds over the ranges to be varied} */
    public Subject discretized(Scheme chosen, double step, List<ParameterRange> varied) {
        Flow flow = flow();
        DiscreteMap map = derive(chosen, flow, step);
        if (ParameterRange.brokenAssumption(map, varied).isPresent()) {
            for (ParameterRange range : varied) {
                if (!range.name().equals(DiscreteMap.STEP.name())) {
                    range.checkAgainst(flow);
                    flow = flow.withRange(
                            range.name(),
                            range.interval()
                                    .hull(Interval.point(
                                            flow.parameter(range.name()).value())));
                }
            }
            map = derive(chosen, flow, step);
        }
        return new Subject(origin, model, Optional.of(chosen), map);
    }

    private static DiscreteMap derive(Scheme scheme, Flow flow, double step) {
        return Stages.timed("Deriving the " + scheme.name() + " scheme", () -> scheme.discretize(flow, step));
    }

    /**
     * {@return the map of this subject's flow over one period of its forcing, for the ranges to be varied}
     *
     * @throws InvalidInputException if there is no such period throughout them
     */
    public Subject stroboscopic(List<ParameterRange> varied) {
        if (scheme.isPresent()) {
            throw new InvalidInputException("--stroboscopic samples the flow itself; leave out --scheme");
        }
        DiscreteMap map = StroboscopicMap.of(model.whole(), model.period());
        for (ParameterRange range : varied) {
            if (ParameterRange.brokenAssumption(map, List.of(range)).isPresent()) {
                throw new InvalidInputException("the forcing has no one period while " + range.name()
                        + " varies; write all its periods, and any line 'period', as multiples of one formula");
            }
            for (double end : new double[] {range.from(), range.to()}) {
                StroboscopicMap.period(model.whole().withParameter(range.name(), end), model.period());
            }
        }
        return new Subject(origin, model, scheme, map);
    }

    /** {@return whether a step is one period of the model's forcing} */
    public boolean isStroboscopic() {
        return scheme.isEmpty()
                && section.isEmpty()
                && isMap()
                && !Dynamics.of(model.whole()).has(Need.MAP)
                && (model.period().isPresent() || StroboscopicMap.isForcedFlow(model.whole()));
    }

    /** {@return the length of that period, at the current values} */
    public double forcingPeriod() {
        return StroboscopicMap.period(model.whole(), model.period())
                .evaluate(skeleton().valuesByName());
    }

    /** {@return the map that takes each crossing of a section by this subject's flow to the next} */
    public Subject atSection(String text) {
        Section chosen = SectionText.parse(text, skeleton());
        return new Subject(
                origin,
                model,
                scheme,
                Optional.of(text),
                Stages.timed("Deriving the map of the section", () -> SectionMap.of(whole, chosen)));
    }

    /** {@return the same model with no scheme} */
    public Subject asWritten() {
        return new Subject(origin, model, Optional.empty(), model.whole());
    }

    /** {@return the system as a map, for a request that needs one} */
    public DiscreteMap map() {
        return dynamics().requireMap("controllers");
    }

    /** {@return what the system can give an analysis} */
    public Dynamics dynamics() {
        return Dynamics.of(whole);
    }

    /** {@return the model's flow, for a request that needs one} */
    public Flow flow() {
        return Dynamics.of(model.whole()).requireFlow("schemes");
    }

    /** {@return the same with one parameter changed} */
    public Subject withParameter(String name, double value) {
        boolean step = name.equals(DiscreteMap.STEP.name());
        if (step && !isMap()) {
            throw new InvalidInputException(
                    "dt is the step of a scheme; choose one with --scheme, such as --scheme euler");
        }
        ModelSystem changed = whole.withParameter(name, value);
        return new Subject(
                origin,
                step && scheme.isPresent()
                        ? model
                        : model.withWhole(model.whole().withParameter(name, value)),
                scheme,
                section,
                changed);
    }

    /** {@return the same with another start} */
    public Subject withStart(State start) {
        // The map of a section may lack a variable of the model.
        return new Subject(
                origin,
                section.isPresent() ? model : model.withWhole(model.whole().withStart(start)),
                scheme,
                section,
                whole.withStart(start));
    }

    /** {@return the same with some variables starting at other values} In space the others keep their profiles. */
    public Subject startingAt(Map<String, Double> values) {
        if (whole.inSpace().isEmpty()) {
            return withStart(startWith(values));
        }
        ReactionDiffusion space = whole.inSpace().get();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            space = space.withStart(value.getKey(), value.getValue());
        }
        return new Subject(origin, model.withWhole(space), scheme, space);
    }

    /** {@return the start with some variables changed} */
    public State startWith(Map<String, Double> values) {
        State start = skeleton().start();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            start = start.with(value.getKey(), value.getValue());
        }
        return start;
    }

    /** {@return the positions of the two variables to plot: those named, or else the first two} */
    public List<Integer> plotted(List<String> axes) {
        if (axes.isEmpty()) {
            return List.of(0, Math.min(1, skeleton().dimension() - 1));
        }
        if (axes.size() != 2 || axes.get(0).equals(axes.get(1))) {
            throw new InvalidInputException(
                    "the axes are two different variables, such as x,y; not " + String.join(",", axes));
        }
        return axes.stream().map(skeleton()::variableIndex).toList();
    }

    /** {@return the same, or the three that are named for a picture in space} */
    public List<Integer> plottedInSpace(List<String> axes) {
        if (axes.isEmpty()) {
            return plotted(axes);
        }
        if (axes.size() < 2 || axes.size() > 3 || Set.copyOf(axes).size() < axes.size()) {
            throw new InvalidInputException(
                    "the axes are two different variables, such as x,y, or three; not " + String.join(",", axes));
        }
        return axes.stream().map(skeleton()::variableIndex).toList();
    }

    /** {@return the model's equations and events, and then its scheme's} */
    public List<Part> equations() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Formulas(
                ModelWriter.abbreviate(Features.equations(model.whole())).all())));
        model.whole().inSpace().map(Features::habitat).ifPresent(parts::add);
        model.events().forEach(event -> parts.addAll(statement(event)));
        model.period().ifPresent(period -> parts.add(new Part.Text("The period of the forcing is " + period + ".")));
        scheme.ifPresent(chosen -> parts.addAll(List.of(
                new Part.Text("Discretised by the " + chosen.name() + " scheme:"),
                new Part.Formulas(ModelWriter.abbreviate(skeleton().equations()).all()))));
        return parts;
    }

    /** When an event happens, and then each value just after it. */
    private List<Part> statement(Event event) {
        List<Equation> jumps = event.assignments().entrySet().stream()
                .map(jump -> new Equation(Expr.symbol(jump.getKey().name() + "^+"), jump.getValue()))
                .toList();
        return List.of(
                new Part.Text(Words.capitalize(ModelWriter.timing(event, model.skeleton())) + ":"),
                new Part.Formulas(ModelWriter.abbreviate(jumps).all()));
    }

    /** {@return whether time passes in steps} */
    public boolean isMap() {
        return dynamics().isDiscrete();
    }

    /** {@return "equilibrium" for a flow, "uniform state" in space, "fixed point" for a map, and "periodic solution" for a stroboscopic one} */
    public String restName() {
        return isStroboscopic()
                ? "periodic solution"
                : isMap() ? "fixed point" : whole.inSpace().isPresent() ? "uniform state" : "equilibrium";
    }

    /** {@return the same in the plural} */
    public String restNames() {
        return restName().equals("equilibrium") ? "equilibria" : restName() + "s";
    }

    /** {@return what a step of its map is called} */
    public String stepName() {
        return isStroboscopic() ? "period" : section.isPresent() ? "crossing" : "step";
    }

    /** {@return the model's title, with the scheme and, unless it is among those varied, the step} */
    public String caption(ParameterRange... varied) {
        boolean stepVaries =
                Arrays.stream(varied).anyMatch(range -> range.name().equals(DiscreteMap.STEP.name()));
        return model.title()
                + scheme.map(chosen -> " (" + chosen.name() + " scheme"
                                + (stepVaries
                                        ? ""
                                        : ", dt = " + Numbers.brief(skeleton().stepSize())) + ")")
                        .or(() -> sectionWords().map(words -> " (map at " + words + ")"))
                        .orElse(isStroboscopic() ? " (stroboscopic map)" : "");
    }

    /** {@return the fields with which every JSON result begins} */
    public Json json() {
        Json fields = json(
                model.title(), isMap(), scheme.map(Scheme::name), skeleton().valuesByName());
        sectionWords().ifPresent(words -> fields.put("section", words));
        whole.inSpace().ifPresent(space -> fields.put("space", Features.json(space)));
        whole.delayed().ifPresent(flow -> fields.put("delays", Features.json(flow)));
        return isStroboscopic() ? fields.put("forcingPeriod", forcingPeriod()) : fields;
    }

    /** {@return the same fields, for a result that has outlived its subject} */
    public static Json json(String title, boolean map, Optional<String> scheme, Map<String, Double> parameters) {
        return Json.object()
                .put("model", title)
                .put("kind", map ? "map" : "flow")
                .put("scheme", scheme)
                .put("parameters", parameters);
    }

    private Optional<String> sectionWords() {
        return section.map(text -> SectionText.describe(SectionText.parse(text, model.skeleton())));
    }
}
