package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Criticality;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds where a branch leaves the domain, and where it meets a smaller face because a species dies out on it.
 *
 * <p>The modes of the smaller face's branch usually show such a meeting. They do not when the species has a factor y^2 in
 * its rate, or invades at 0/0, and the branch that arrives is then the only witness.
 */
final class BranchEnds {
    /** The accuracy of a position on the curve: a little above rounding. */
    private static final double LOCATED = 1e-14;

    /** At the end of a branch, a population below this share of its typical size has died out. */
    private static final double EXTINCT = 1e-5;

    /** The arriving branch is judged where its least population has this share of its typical size. */
    private static final double ARRIVED = 2e-3;

    /** A branch arrives at right angles to the parameter if that moves by less than this share of its range per typical size. */
    private static final double UPRIGHT = 1e-4;

    /** A branch has left the searched box once a variable passes this share of its reach. */
    private static final double FAR = 0.5;

    final List<Bifurcation> meetings = new ArrayList<>();
    final List<Exit> exits = new ArrayList<>();

    private final Family family;
    private final Face face;
    private final Curve curve;
    private final double[] typical;
    private final boolean spurious;
    private final List<Integer> species;

    BranchEnds(Family family, Face face, Curve curve, double[] typical, boolean spurious) {
        this.family = family;
        this.face = face;
        this.curve = curve;
        this.typical = typical;
        this.spurious = spurious;
        this.species = face.free().stream()
                .filter(face.nonzero()::contains)
                .map(face.state()::indexOf)
                .toList();
        int last = curve.nodes().size() - 1;
        end(0, 1, curve.ends().get(0));
        end(last, -1, curve.ends().get(1));
        for (int i : species) {
            double[] sizes = Doubles.of(last + 1, k -> state(k)[i]);
            // With no edge in the domain, the branch goes on through the face.
            IntStream.range(0, last).filter(k -> sizes[k] * sizes[k + 1] < 0).forEach(k -> {
                double position = new BrentSolver(LOCATED).solve(200, at -> state(at)[i], k, k + 1);
                meet(position, sizes[k] < 0 ? 1 : -1, List.of(i));
            });
        }
    }

    private void end(int position, int inward, Curve.End end) {
        double[] state = state(position);
        List<Integer> vanishing = family.vanishing(face, state, typical);
        int node = (int) inside(position, inward, vanishing);
        if (end != Curve.End.CLOSED && !vanishing.isEmpty() && !isRare(state(node), vanishing)) {
            // The last nodes are lost in the rounding of the ratio, so the end is extrapolated.
            exit(Exit.Kind.SINGULAR_POINT, arrival(node, inward, vanishing.get(0)), without(vanishing, state), node);
            return;
        }
        if (end != Curve.End.EDGE) {
            return;
        }
        List<Integer> gone = species.stream()
                .filter(i -> Math.abs(state[i]) < EXTINCT * typical[i])
                .toList();
        if (!gone.isEmpty() && meet(position, inward, gone)) {
            return;
        }
        Exit.Kind kind = Doubles.largest(state) > FAR * Face.reach(family.system())
                ? Exit.Kind.INFINITY
                : isRegular(without(gone, state), value(position)) ? Exit.Kind.EDGE : Exit.Kind.SINGULAR_POINT;
        exit(kind, value(position), without(gone, state), inside(position, inward, gone));
    }

    private void exit(Exit.Kind kind, double value, double[] state, double inside) {
        boolean stable =
                family.point(state(inside), value(inside), spectrum(inside)).attracting() == Verdict.HOLDS;
        if (value > family.range().from() && value < family.range().to() && (stable || !spurious)) {
            exits.add(new Exit(kind, value, family.system().state(state), side(value, inside), stable));
        }
    }

    /** The parameter at which a variable reaches 0, by the parabola through three points from a node inward. */
    private double arrival(int node, int inward, int variable) {
        double[] positions =
                Doubles.of(3, k -> new Interval(0, curve.nodes().size() - 1).clamp(node + inward * k / 4.0));
        double[] sizes = Doubles.of(3, k -> state(positions[k])[variable]);
        return IntStream.range(0, 3)
                .mapToDouble(k -> value(positions[k])
                        * sizes[(k + 1) % 3]
                        * sizes[(k + 2) % 3]
                        / ((sizes[k] - sizes[(k + 1) % 3]) * (sizes[k] - sizes[(k + 2) % 3])))
                .sum();
    }

    private boolean isRegular(double[] state, double value) {
        return !family.linearization().isSingular(state)
                && !family.spectrum(state, value).modes().isEmpty();
    }

    /** Notes a meeting with a branch of a smaller face. There is none without slopes, or if that face's states are not isolated. */
    private boolean meet(double position, int inward, List<Integer> gone) {
        double value = value(position);
        double[] state = without(gone, state(position));
        Spectrum spectrum = family.spectrum(state, value);
        double inside = inside(position, inward, gone);
        List<Mode> arriving = spectrum(inside).modes();
        long still = spectrum.modes().stream()
                .filter(mode ->
                        mode.rate().modulus() <= EXTINCT * spectrum(inside).fastestRate())
                .count();
        if (spectrum.modes().isEmpty()
                || still > 1
                || arriving.isEmpty()
                || (gone.size() > 1 && family.linearization().isSingular(state))) {
            return false;
        }
        boolean onEdge = family.at(value).domain().get(gone.get(0)).lower() == 0;
        Comparator<Mode> nearest =
                Comparator.comparingDouble(mode -> mode.rate().modulus());
        Mode slow = Collections.min(arriving, nearest);
        boolean othersStable = arriving.stream().allMatch(mode -> mode.equals(slow) || mode.growth() < 0);
        double[] tangent = curve.tangentAt(position);
        double rise = Math.abs(face.expand(tangent)[gone.get(0)]) / typical[gone.get(0)];
        meetings.add(new Bifurcation(
                Math.abs(tangent[tangent.length - 1])
                                < UPRIGHT * rise * family.range().interval().width()
                        ? BifurcationType.PITCHFORK
                        : BifurcationType.TRANSCRITICAL,
                value,
                family.system().state(state),
                spectrum,
                Collections.min(spectrum.modes(), nearest),
                new NormalForm(
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        Optional.of(slow.growth() < 0 ? Criticality.SUPERCRITICAL : Criticality.SUBCRITICAL)
                                .filter(known -> onEdge),
                        Optional.of(side(value, inside)).filter(known -> onEdge),
                        Optional.empty()),
                spurious,
                othersStable,
                othersStable && onEdge && slow.growth() < 0));
        return true;
    }

    /** The nearest node at which the species that die out are well present. */
    private double inside(double position, int inward, List<Integer> gone) {
        int last = curve.nodes().size() - 1;
        int node = (int) (inward > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1);
        while (node > 0 && node < last && isRare(state(node), gone)) {
            node += inward;
        }
        return node;
    }

    private boolean isRare(double[] state, List<Integer> gone) {
        return gone.stream().anyMatch(i -> Math.abs(state[i]) < ARRIVED * typical[i]);
    }

    private static double[] without(List<Integer> gone, double[] state) {
        return Doubles.of(state.length, i -> gone.contains(i) ? 0 : state[i]);
    }

    private Side side(double value, double inside) {
        // Toward a pole the parameter stands still, so look further in.
        double away = value(inside) - value;
        return (away != 0 ? away : value(Math.floor(curve.nodes().size() / 2.0)) - value) > 0 ? Side.ABOVE : Side.BELOW;
    }

    private Spectrum spectrum(double position) {
        return family.spectrum(state(position), value(position));
    }

    private double[] state(double position) {
        return face.expand(curve.pointAt(position));
    }

    private double value(double position) {
        double[] point = curve.pointAt(position);
        return point[point.length - 1];
    }
}
