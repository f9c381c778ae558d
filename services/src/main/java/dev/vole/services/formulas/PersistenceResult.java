package dev.vole.services.formulas;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.persistence.Claim;
import dev.vole.analysis.persistence.Persistence;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.equilibria.Totals;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The verdicts on positivity, bounds and persistence.
 *
 * @param subject the system
 * @param persistence the verdicts
 */
public record PersistenceResult(Subject subject, Persistence persistence) implements Result {
    /** A claim with its key in JSON, its words in the table, and how its paragraph begins. */
    private record Named(String key, String words, Function<Verdict, String> lead, Claim claim) {}

    private static Function<Verdict, String> about(String property) {
        return verdict -> property + (verdict == Verdict.UNKNOWN ? " is " : " ") + Words.of(verdict) + ". ";
    }

    private static String aboutCycles(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> "There is no cycle. ";
            case FAILS -> "";
            case UNKNOWN -> "Whether there is a cycle is unknown. ";
        };
    }

    private List<Named> claims() {
        List<Named> claims = new ArrayList<>(List.of(
                new Named("invariant", "stays positive", about("Positivity"), persistence.invariant()),
                new Named("bounded", "bounded", about("Boundedness"), persistence.bounded()),
                new Named("persistent", "persistent", about("Persistence"), persistence.persistent())));
        persistence
                .noCycles()
                .ifPresent(
                        claim -> claims.add(new Named("noCycles", "no cycles", PersistenceResult::aboutCycles, claim)));
        persistence
                .globallyStable()
                .ifPresent(claim ->
                        claims.add(new Named("globallyStable", "globally stable", about("Global stability"), claim)));
        return claims;
    }

    @Override
    public List<Part> summary() {
        return Stream.concat(Stream.of(new Part.Heading(1, subject.caption())), findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Part> parts = new ArrayList<>(Totals.explain(Total.of(subject.system())));
        parts.addAll(List.of(new Part.Grid(Table.of(
                List.of("claim", "verdict", "how sure"),
                claims().stream()
                        .map(named -> Table.row(
                                named.words(),
                                named.claim().verdict(),
                                named.claim().verdict() == Verdict.UNKNOWN
                                        ? ""
                                        : named.claim().proved() ? "proved" : "found numerically"))
                        .toList()))));
        for (Named named : claims()) {
            Claim claim = named.claim();
            parts.add(new Part.Text(named.lead().apply(claim.verdict()) + claim.finding()));
            claim.certificates().forEach(step -> parts.addAll(CertificateText.parts(step, subject.isMap())));
        }
        List<String> bounds = IntStream.range(0, persistence.bounds().size())
                .filter(i -> persistence.bounds().get(i).isPresent())
                .mapToObj(i -> subject.system().variableNames().get(i) + " <= "
                        + Numbers.exact(persistence.bounds().get(i).orElseThrow()))
                .toList();
        if (!bounds.isEmpty()) {
            parts.add(new Part.Text("Eventual bounds, for positive starts in the domain: " + Words.list(bounds) + "."));
        }
        if (!persistence.invasions().isEmpty()) {
            parts.add(new Part.Text("Invasion rates: how fast each missing species grows when it is rare, "
                    + (subject.isMap() ? "as the logarithm of its factor per step." : "per unit time.")));
            parts.add(new Part.Grid(data()));
        }
        return parts;
    }

    @Override
    public Json json() {
        Json json = subject.json();
        claims().forEach(named -> json.put(
                named.key(),
                Json.object()
                        .put("verdict", named.claim().verdict())
                        .put("proved", named.claim().proved())
                        .put("finding", named.claim().finding())
                        .put(
                                "certificates",
                                named.claim().certificates().stream()
                                        .map(CertificateText::json)
                                        .toList())
                        .merge(named.key().equals("globallyStable") ? attractor() : Json.object())));
        return json.put("bounds", EquilibriumText.byVariable(subject.system(), persistence.bounds()))
                .put(
                        "invasions",
                        persistence.invasions().stream()
                                .map(invasion -> Json.object()
                                        .put("state", invasion.state())
                                        .put("on", invasion.on())
                                        .put("variable", invasion.variable())
                                        .put("rate", invasion.rate()))
                                .toList());
    }

    private Json attractor() {
        return persistence
                .attractor()
                .map(attractor -> Json.object()
                        .put("equilibrium", attractor.state())
                        .put("starts", attractor.positiveStarts() ? "positive" : "all"))
                .orElse(Json.object());
    }

    @Override
    public Table data() {
        return Table.of(
                Table.columns("on", subject.system().variableNames(), "invader", "rate"),
                persistence.invasions().stream()
                        .map(invasion ->
                                Table.row(invasion.on(), invasion.state(), invasion.variable(), invasion.rate()))
                        .toList());
    }

    /** {@return the portrait within the eventual bounds} */
    @Override
    public Figure figure() {
        Map<String, Interval> window = new HashMap<>();
        IntStream.range(0, persistence.bounds().size())
                .forEach(i -> persistence.bounds().get(i).stream()
                        .filter(bound -> bound > 0)
                        .forEach(bound ->
                                window.put(subject.system().variableNames().get(i), new Interval(0, bound))));
        return new PortraitRequest(subject, List.of(subject.system().start()), Span.AUTOMATIC, window, List.of())
                .run(Execution.serial())
                .figure();
    }
}
