package dev.vole.schemes.orbit;

import java.util.Optional;

/**
 * Follows a run with the explicit method, and from time to time gives the stiff method a trial. That keeps the run for as
 * long as its steps are longer by more than they cost, so no threshold of stiffness has to be guessed.
 */
final class Switching {
    /** Beyond this the dense linear algebra of the stiff method would not pay. */
    private static final int MAX_STIFF_DIMENSION = 100;

    /** The tries in which the stiff method must lengthen its step. */
    private static final int TRIAL = 12;

    private Switching() {}

    static Ending follow(Run run) {
        int n = run.coordinates.dimension();
        double cost = 4 + n * n / 8.0;
        long usual = n > MAX_STIFF_DIMENSION ? Integer.MAX_VALUE : 400 + 20L * n * n;
        long patience = usual;
        while (true) {
            Optional<Ending> ending = DormandPrince.follow(run, patience);
            if (ending.isPresent()) {
                return ending.get();
            }
            double worthwhile = cost * Math.abs(run.lastStep());
            double before = run.time();
            Radau stiff = new Radau(run);
            // A run that will soon be over is not worth deriving a Jacobian for.
            int credit = Math.abs((run.duration - before) / run.lastStep()) > 4 * usual ? TRIAL : 0;
            while (credit > 0 && stiff.step() > 16 * Math.ulp(run.time())) {
                ending = stiff.advance();
                if (ending.isPresent()) {
                    return ending.get();
                }
                credit = stiff.step() > worthwhile ? TRIAL : credit - 1;
            }
            patience = Math.abs(run.time() - before) > 4 * TRIAL * worthwhile ? usual : 2 * patience;
        }
    }
}
