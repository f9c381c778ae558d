package dev.vole.services.report;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.persistence.Certificate;
import dev.vole.analysis.persistence.Claim;
import dev.vole.analysis.persistence.GlobalAttractor;
import dev.vole.analysis.persistence.Persistence;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.attractors.AttractorsResult;
import dev.vole.services.attractors.Outcomes;
import dev.vole.services.document.Words;
import dev.vole.services.formulas.PersistenceResult;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What orbits do at the given values of the parameters: where they end, who survives, and whether there is chaos. */
final class PointFindings {
    /** Rarer ends are left to the table of attractors. */
    private static final int ENDS_NAMED = 4;

    /** A population is negative on an attractor if it is below 0 by this share of the largest value there. */
    private static final double ROUNDING = 1e-9;

    private final Subject subject;
    private final String at;
    private final Outcomes outcomes;
    private final List<String> populations;
    private final Optional<AttractorsResult> search;
    private final Optional<LyapunovResult> exponents;
    private final Optional<Persistence> persistence;

    PointFindings(Subject subject, List<ParameterRange> varied, Report.Builder report) {
        List<String> values = varied.stream()
                .map(range -> range.name() + " = "
                        + Numbers.brief(
                                subject.skeleton().parameter(range.name()).value()))
                .toList();
        this.subject = subject;
        this.at = "At " + (values.isEmpty() ? "the given values" : Words.series(values, "and"));
        this.outcomes = new Outcomes(subject);
        this.populations = outcomes.populations();
        this.search = report.kept(AttractorsResult.class);
        this.exponents = report.kept(LyapunovResult.class)
                .filter(found -> !found.exponents().spectrum().isEmpty());
        this.persistence = report.kept(PersistenceResult.class).map(PersistenceResult::persistence);
    }

    String paragraph() {
        return Stream.of(
                        search.map(this::ends)
                                .orElse(at + ", where orbits end is unknown, since the search for attractors was cut."),
                        survival(),
                        persistence(),
                        chaos())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private List<Attractor> attractors() {
        return search.map(found -> found.attractors().list()).orElse(List.of());
    }

    private String ends(AttractorsResult found) {
        Attractors.Shares shares = found.shares();
        Map<String, Double> ends = new LinkedHashMap<>();
        IntStream.range(0, attractors().size())
                .forEach(k -> ends.merge(
                        verb(attractors().get(k), found.subject()),
                        shares.attractors().get(k),
                        Double::sum));
        int kinds = ends.size();
        ends.put("diverge or become undefined", shares.escaping());
        ends.put(
                found.rests().equilibria().continua().isEmpty()
                        ? "are undecided"
                        : "are undecided, as is any that ends among the states at rest that are not isolated",
                shares.undecided());
        List<Map.Entry<String, Double>> sorted = ends.entrySet().stream()
                .filter(end -> end.getValue() > 0)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        if (sorted.isEmpty()) {
            return at + ", where orbits end is unknown, since no start could be tried.";
        }
        String orbits = subject.scheme().isPresent() ? " orbits of the scheme" : " orbits";
        List<String> named = new ArrayList<>(sorted.stream()
                .limit(ENDS_NAMED)
                .map(end -> Words.percent(end.getValue()) + " " + end.getKey())
                .toList());
        if (sorted.size() > ENDS_NAMED) {
            named.add("the rest end otherwise");
        }
        return (sorted.size() == 1
                        ? at + ", all " + found.starts() + orbits + " that were tried "
                                + sorted.get(0).getKey()
                        : at + ", of " + found.starts() + orbits + " that were tried, " + Words.series(named, "and"))
                + " (found numerically)."
                + (attractors().size() > kinds
                        ? " There are " + attractors().size() + " attractors, and the start decides between them."
                        : "");
    }

    /** The subject is that of the search, which for a periodic flow is the flow itself. */
    private String verb(Attractor attractor, Subject searched) {
        List<String> absent = outcomes.absent(attractor);
        if (absent.size() == subject.skeleton().dimension()) {
            return "end in extinction";
        }
        return switch (attractor.type()) {
                    case EQUILIBRIUM -> "come to rest";
                    case CYCLE ->
                        "oscillate with a period of "
                                + Numbers.rounded(attractor.period().orElseThrow(), 4)
                                + (searched.isMap() ? " " + searched.stepName() + "s" : "");
                    case QUASIPERIODIC -> "oscillate quasiperiodically";
                    case CHAOTIC -> "are chaotic";
                }
                + (isNegative(attractor) ? " with negative values" : Outcomes.without(absent));
    }

    private boolean isNegative(Attractor attractor) {
        List<Interval> range = attractor.range();
        double size = range.stream().mapToDouble(Interval::magnitude).max().orElseThrow();
        return populations.stream()
                .anyMatch(name ->
                        range.get(subject.skeleton().variableIndex(name)).lower() < -ROUNDING * size);
    }

    /** For each attractor on which no population is negative, those that it lacks. */
    private List<List<String>> losses() {
        return attractors().stream()
                .filter(found -> !isNegative(found))
                .map(outcomes::absent)
                .toList();
    }

    private String survival() {
        List<List<String>> losses = losses();
        if (losses.isEmpty() || populations.isEmpty()) {
            return "";
        }
        List<String> kept = populations.stream()
                .filter(name -> losses.stream().noneMatch(lost -> lost.contains(name)))
                .toList();
        List<String> lost = populations.stream()
                .filter(name -> losses.stream().allMatch(all -> all.contains(name)))
                .toList();
        List<String> either = populations.stream()
                .filter(name -> !kept.contains(name) && !lost.contains(name))
                .toList();
        List<String> clauses = Stream.of(
                        clause(kept, " survives", " survive"),
                        clause(lost, " dies out", " die out"),
                        clause(either, " survives from some starts only", " survive from some starts only"))
                .flatMap(Optional::stream)
                .toList();
        return (losses.size() == 1 ? "On the attractor" : "On the attractors") + " found"
                + (losses.size() < attractors().size() ? " without negative values, " : ", ")
                + String.join(", while ", clauses).replaceFirst(", while (?=.*, while )", ", ") + ".";
    }

    private static Optional<String> clause(List<String> names, String one, String several) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.series(names, "and") + Words.agree(names, one, several));
    }

    private String persistence() {
        if (populations.size() < subject.skeleton().dimension()) {
            return "";
        }
        String where = subject.scheme().isPresent() ? " of the flow" : "";
        Optional<GlobalAttractor> global = persistence.flatMap(Persistence::attractor);
        String how = persistence.flatMap(Persistence::globallyStable).stream()
                        .flatMap(found -> found.certificates().stream())
                        .anyMatch(Certificate.Lyapunov.class::isInstance)
                ? ", by a Lyapunov function,"
                : "";
        List<String> lost = global.map(GlobalAttractor::absent).orElse(List.of());
        String settles = "one equilibrium" + (lost.isEmpty() ? "" : ", without " + Words.series(lost, "or") + ",")
                + " attracts every positive start" + where;
        Optional<Claim> claim = persistence.map(Persistence::persistent);
        return switch (claim.map(Claim::verdict).orElse(Verdict.UNKNOWN)) {
            case HOLDS ->
                (claim.orElseThrow().proved() ? "It is proved" : "It is found numerically, and not proved,")
                        + " that no population dies out from any positive start" + where
                        + global.map(proved -> ", and" + how + " that one equilibrium attracts all such starts.")
                                .orElse(".");
            case FAILS ->
                global.map(proved -> "It is proved" + how + " that " + settles + ".")
                        .orElse("Not every positive start" + where
                                + " keeps all populations positive in the long run (found numerically).");
            case UNKNOWN ->
                global.map(proved -> "It is proved" + how + " that " + settles + ".")
                        .orElse(
                                losses().stream().allMatch(List::isEmpty)
                                        ? "Persistence from every positive start" + where + " is unknown."
                                        : "");
        };
    }

    private String chaos() {
        boolean found = attractors().stream().anyMatch(attractor -> attractor.type() == AttractorType.CHAOTIC);
        if (exponents.filter(result -> result.exponents().chaotic()).isPresent()) {
            LyapunovResult result = exponents.orElseThrow();
            return "The orbit from the model's start is chaotic: its largest Lyapunov exponent is "
                    + Numbers.rounded(result.exponents().spectrum().get(0).value(), 3)
                    + (result.subject().isMap() ? " per " + result.subject().stepName() : " per unit time")
                    + " (found numerically).";
        }
        if (found) {
            return exponents.isPresent()
                    ? "Chaos was found from some starts, but not from the model's own."
                    : "Chaos was found from some starts.";
        }
        if (exponents.isEmpty() && attractors().isEmpty()) {
            return "Whether there is chaos at these values is unknown.";
        }
        boolean atRest =
                search.filter(result -> result.shares().undecided() == 0).isPresent()
                        && attractors().stream().allMatch(attractor -> attractor.type() == AttractorType.EQUILIBRIUM)
                        && persistence
                                .flatMap(Persistence::noCycles)
                                .filter(claim -> claim.verdict() == Verdict.FAILS)
                                .isEmpty();
        return (atRest ? "Neither lasting oscillation nor chaos" : "No chaos") + " was found at these values.";
    }
}
