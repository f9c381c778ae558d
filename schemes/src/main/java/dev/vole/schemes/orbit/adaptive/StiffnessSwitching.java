package dev.vole.schemes.orbit.adaptive;

import dev.vole.schemes.orbit.Ending;
import java.util.Optional;

/**
 * Follows an integration with the explicit method, and from time to time gives the stiff method a trial. That keeps the integration for as
 * long as its steps are longer by more than they cost, so no threshold of stiffness has to be guessed.
 */
final class StiffnessSwitching {
    /** Beyond this the dense linear algebra of the stiff method would not pay. */
    private static final int MAX_STIFF_DIMENSION = 100;

    /** The tries in which the stiff method must lengthen its step. */
    private static final int TRIAL = 12;

    private StiffnessSwitching() {}

    static Ending follow(Integration integration) {
        int n = integration.coordinates.dimension();
        double cost = 4 + n * n / 8.0;
        long usual = n > MAX_STIFF_DIMENSION ? Integer.MAX_VALUE : 400 + 20L * n * n;
        long patience = usual;
        while (true) {
            Optional<Ending> ending = DormandPrince.follow(integration, patience);
            if (ending.isPresent()) {
                return ending.get();
            }
            double worthwhile = cost * Math.abs(integration.lastStep());
            double before = integration.time();
            Radau stiff = new Radau(integration);
            // An integration that will soon be over is not worth deriving a Jacobian for.
            int credit = Math.abs((integration.duration - before) / integration.lastStep()) > 4 * usual ? TRIAL : 0;
            while (credit > 0 && stiff.step() > Integration.shortestStep(integration.time())) {
                ending = stiff.advance();
                if (ending.isPresent()) {
                    return ending.get();
                }
                credit = stiff.step() > worthwhile ? TRIAL : credit - 1;
            }
            patience = Math.abs(integration.time() - before) > 4 * TRIAL * worthwhile ? usual : 2 * patience;
        }
    }
}
