package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.Criticality;
import dev.vole.analysis.bifurcation.ModeThreshold;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.CriticalPoint;
import dev.vole.analysis.bifurcation.normalform.NormalForms;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.SignChanges;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.linear.CharacteristicRoots;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Habitat;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the bifurcations on one branch.
 *
 * <p>The test functions are the growth rates of the modes, sorted by size. Each is continuous and changes sign exactly
 * where a mode changes stability, so a neutral saddle raises no alarm and a double eigenvalue is not missed. A species
 * whose rate has a factor y^2 has a mode that is 0 all along, which is left out of the sorting.
 */
public final class BranchScan {
    /** A test function this small at the end of a range, beside its value a step before, is 0. */
    private static final double VANISHED = 1e-10;

    /** A fold is told from a crossing by the tangents this share of a step to either side. */
    private static final double ASIDE = 1e-3;
    /** A located value below this share of the range is the rounding error of 0. */
    static final double ZERO = 1e-15;

    /** A population below this share of its typical size has died out. */
    private static final double EXTINCT = 1e-7;

    /** These many halvings of a step locate a change to a billionth of it. */
    private static final int HALVINGS = 30;

    private final Family family;
    /** The family whose modes are the test functions. */
    private final Family tested;

    private final Face face;
    private final Curve curve;
    private final double[] typical;
    private final boolean spurious;
    private final TreeMap<Double, Branch.Point> points = new TreeMap<>();
    private final List<Bifurcation> bifurcations = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final List<Obstacle> switches = new ArrayList<>();
    private final List<ModeThreshold> thresholds = new ArrayList<>();

    public BranchScan(Family family, Face face, Curve curve, double[] typical) {
        this.family = family;
        this.face = face;
        this.curve = curve;
        this.typical = typical;
        int count = curve.nodes().size();
        double[] middle = curve.pointAt(Math.floor(count / 2.0));
        this.spurious = family.linearization().isSpurious(face.expand(middle), family.parameters(value(middle)));
        List<Integer> neutral = IntStream.range(0, typical.length)
                .filter(this::isNeutral)
                .boxed()
                .toList();
        this.tested = family.muting(neutral);
        List<Spectrum> spectra =
                IntStream.range(0, count).mapToObj(this::spectrumAt).toList();
        for (int i = 0; i < count; i++) {
            points.put((double) i, neutral.isEmpty() ? pointAt(i, spectra.get(i)) : pointAt(i));
        }
        int modes =
                spectra.stream().mapToInt(BranchScan::modesThatMayCross).max().orElseThrow();
        for (int mode = 0; mode < modes; mode++) {
            scan(mode, spectra);
        }
        IntStream.range(0, count)
                .filter(i -> !spectra.get(i).finite() && spectra.get(i).unstableCount() > CharacteristicRoots.MANY)
                .findFirst()
                .ifPresent(i -> note(Obstacle.Kind.MANY_ROOTS, i));
        family.inSpace().map(ReactionDiffusion::habitat).ifPresent(this::scanWaves);
        noteSwitches();
        noteEnd(curve.ends().get(0), 0);
        noteEnd(curve.ends().get(1), count - 1);
    }

    /** Of endless modes, those that are not stable and the next pair. */
    private static int modesThatMayCross(Spectrum spectrum) {
        return spectrum.finite()
                ? spectrum.modes().size()
                : (int) spectrum.modes().stream()
                                .filter(mode -> mode.sign() >= 0)
                                .limit(CharacteristicRoots.MANY - 2)
                                .count()
                        + 2;
    }

    /** A spectrum of delay equations may not list a mode, which is then more stable than any that it does. */
    private static Optional<Mode> modeOf(Spectrum spectrum, int index) {
        double far = -spectrum.fastestRate();
        return index < spectrum.modes().size()
                ? Optional.of(spectrum.modes().get(index))
                : Optional.of(new Mode(new Eigenvalue(far, 0), far, 0)).filter(mode -> far < 0);
    }

    public Branch branch() {
        return new Branch(List.copyOf(points.values()), spurious);
    }

    public List<Bifurcation> bifurcations() {
        return bifurcations;
    }

    public List<Obstacle> obstacles() {
        return obstacles;
    }

    List<ModeThreshold> thresholds() {
        return thresholds;
    }

    /** Where attraction changes with no mode changing sign. Another branch usually meets this one there. */
    List<Obstacle> switches() {
        return switches;
    }

    /** Whether a species is absent all along, and neither grows nor declines to first order. */
    private boolean isNeutral(int species) {
        int n = typical.length;
        return !face.free().contains(face.state().get(species))
                && !family.linearization().levelSet().pivots().contains(species)
                && curve.nodes().stream()
                        .map(node -> family.jacobian(face.expand(node.point()), value(node.point())))
                        .allMatch(jacobian -> Arrays.stream(jacobian, species * n, (species + 1) * n)
                                .allMatch(entry -> entry == 0));
    }

    private void scanWaves(Habitat habitat) {
        for (Dispersion.Onset kind : Dispersion.Onset.values()) {
            WaveScan waves = new WaveScan(family, face, curve, habitat, kind);
            waves.bifurcations().forEach(this::add);
            thresholds.addAll(waves.thresholds());
        }
    }

    private void noteSwitches() {
        List<Map.Entry<Double, Branch.Point>> passed = List.copyOf(points.entrySet());
        for (int k = 1; k < passed.size(); k++) {
            Branch.Point before = passed.get(k - 1).getValue();
            Branch.Point after = passed.get(k).getValue();
            if (EnumSet.of(before.attracting(), after.attracting()).equals(EnumSet.of(Verdict.HOLDS, Verdict.FAILS))) {
                Interval bracket =
                        new Interval(passed.get(k - 1).getKey(), passed.get(k).getKey());
                for (int halving = 0; halving < HALVINGS; halving++) {
                    bracket = pointAt(bracket.midpoint()).attracting() == before.attracting()
                            ? new Interval(bracket.midpoint(), bracket.upper())
                            : new Interval(bracket.lower(), bracket.midpoint());
                }
                Branch.Point there = pointAt(bracket.midpoint());
                points.put(
                        bracket.midpoint(), new Branch.Point(there.value(), there.state(), Stability.NON_HYPERBOLIC));
                if (!hasDiedOut(there.state().toArray())) {
                    switches.add(new Obstacle(Obstacle.Kind.JUMP, there.value(), there.state()));
                }
            }
        }
    }

    private void scan(int mode, List<Spectrum> spectra) {
        double[] values = Doubles.of(
                spectra.size(),
                i -> modeOf(spectra.get(i), mode)
                        .map(found -> found.sign() == 0 ? 0 : found.growth())
                        .orElse(Double.NaN));
        for (SignChanges.Change change : SignChanges.along(curve, position -> growth(position, mode), values)) {
            double position = change.position();
            // The side branch of a pitchfork turns back where it crosses; the branch that goes through reports the
            // point.
            if (curve.isNearCrossing(position) && (!change.continuous() || turnsBack(position, 2))) {
                continue;
            }
            // Where a species dies out the smaller face has the last word, and a ratio's slopes are rounding error.
            if (hasDiedOut(face.expand(curve.pointAt(position)))) {
                continue;
            }
            if (change.continuous()) {
                add(position, classify(position, mode, change.scale()));
            } else if (!spurious) {
                note(Obstacle.Kind.JUMP, position);
            }
        }
        scanRangeEnd(mode, values, 0, 1);
        scanRangeEnd(mode, values, values.length - 1, values.length - 2);
    }

    /** Whether a species that the face has is gone, so that the state belongs to a smaller face. */
    private boolean hasDiedOut(double[] state) {
        return (!family.linearization().isSingular(state)
                        && !family.vanishing(face, state, typical).isEmpty())
                || face.nonzero().stream()
                        .filter(face.free()::contains)
                        .map(face.state()::indexOf)
                        .anyMatch(i -> Math.abs(state[i]) < EXTINCT * typical[i]);
    }

    /** A bifurcation exactly at an end of the range shows no change of sign. It counts if it is a generic one. */
    private void scanRangeEnd(int mode, double[] values, int end, int inner) {
        double value = value(curve.pointAt(end));
        double scale = Math.abs(values[inner]);
        if ((value == family.range().from() || value == family.range().to())
                && !hasDiedOut(face.expand(curve.pointAt(end)))
                && scale > 0
                && Math.abs(values[end]) <= VANISHED * scale) {
            Bifurcation point = classify(end, mode, scale);
            if (point.normalForm().degeneracy().isEmpty()) {
                add(end, point);
            }
        }
    }

    private void add(double position, Bifurcation point) {
        bifurcations.add(point);
        points.put(position, new Branch.Point(point.value(), point.state(), Stability.NON_HYPERBOLIC));
    }

    private Bifurcation classify(double position, int mode, double scale) {
        double[] point = curve.pointAt(position);
        double[] tangent = curve.tangentAt(position);
        double value = Math.abs(value(point)) < ZERO * family.range().interval().width()
                        && family.range().interval().contains(0)
                ? 0
                : value(point);
        CriticalPoint critical = new CriticalPoint(tested, face.expand(point), value, mode, scale);
        Optional<double[]> slope = turnsBack(position, ASIDE)
                ? Optional.empty()
                : Optional.of(Doubles.times(1 / value(tangent), face.expand(tangent)));
        Bifurcation found = new NormalForms(critical, slope, typical).classify(spurious);
        Spectrum whole = family.spectrum(critical.state(), value);
        if (whole.equals(found.spectrum()) && !family.linearization().isSingular(critical.state())) {
            return found;
        }
        // The modes do not say whether the absent species decline, but the neighbours on the branch do.
        boolean stable = DoubleStream.of(
                        Math.max(0, position - 1), Math.min(curve.nodes().size() - 1, position + 1))
                .anyMatch(beside -> pointAt(beside).attracting() == Verdict.HOLDS);
        return new Bifurcation(
                found.type(),
                value,
                found.state(),
                whole,
                found.critical(),
                found.normalForm(),
                spurious,
                stable,
                stable && found.normalForm().criticality().equals(Optional.of(Criticality.SUPERCRITICAL)));
    }

    private boolean turnsBack(double position, double reach) {
        return value(curve.tangentAt(Math.max(0, position - reach)))
                        * value(curve.tangentAt(Math.min(curve.nodes().size() - 1, position + reach)))
                < 0;
    }

    private double growth(double position, int mode) {
        return modeOf(spectrumAt(position), mode).map(Mode::growth).orElse(Double.NaN);
    }

    private Spectrum spectrumAt(double position) {
        double[] point = curve.pointAt(position);
        return tested.spectrum(face.expand(point), value(point));
    }

    private Branch.Point pointAt(double position) {
        double[] point = curve.pointAt(position);
        return pointAt(position, family.spectrum(face.expand(point), value(point)));
    }

    private Branch.Point pointAt(double position, Spectrum spectrum) {
        double[] point = curve.pointAt(position);
        return family.point(face.expand(point), value(point), spectrum);
    }

    private void noteEnd(Curve.End end, int position) {
        if ((end == Curve.End.STALLED
                        && family.vanishing(face, face.expand(curve.pointAt(position)), typical)
                                .isEmpty())
                || end == Curve.End.TOO_LONG) {
            note(end == Curve.End.STALLED ? Obstacle.Kind.STALLED : Obstacle.Kind.LIMIT, position);
        }
    }

    private void note(Obstacle.Kind kind, double position) {
        double[] point = curve.pointAt(position);
        obstacles.add(new Obstacle(kind, value(point), family.system().state(face.expand(point))));
    }

    private static double value(double[] point) {
        return point[point.length - 1];
    }
}
