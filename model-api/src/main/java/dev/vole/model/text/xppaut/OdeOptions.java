package dev.vole.model.text.xppaut;

import dev.vole.model.support.Spelling;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.Token;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code @} lines of an XPPAUT file. Most set its solver or its windows, and say nothing about the model. */
final class OdeOptions {
    private static final Pattern OPTION = Pattern.compile("([a-z_\\d]++)\\s*+=\\s*+([^\\s,;]*)");

    /** XPPAUT knows an option by its beginning. */
    private static final List<String> KNOWN = List.of(("atol auto axes back band bell big bound but colormap colorize"
                    + " colorvia colorlo colorhi delay dfdraw dfgrid ds dt dwcolor epsl epss epsu forecolor grads height jac_eps"
                    + " logfile lt maxstor meth mwcolor ncdraw newt_iter newt_tol njmp nmax nmesh normm nout npr nplot ntst"
                    + " output parm phi plotfmt poi postprocess ps_ quiet range runnow seed simplot smallfont smc spec stoch"
                    + " theta tol tor_per total trans tutorial umc vmaxpts width xhi xlo xmax xmin xnc xp yhi ylo ymax ymin"
                    + " ync yp zmax zmin zp")
            .split(" "));

    private boolean discrete;

    /** Reads one line. */
    void read(OdeLine line, Consumer<SourceException> warn) {
        Matcher option = OPTION.matcher(line.text());
        while (option.find()) {
            String name = option.group(1);
            String value = option.group(2);
            Token place = new Token(Token.Kind.NAME, name, line.number(), option.start() + 1, name.length());
            if (name.startsWith("meth")) {
                discrete = value.startsWith("d");
            } else if (name.equals("fold")) {
                throw place.fault(
                        "'fold' is not supported: it wraps " + value + " around a circle; remove it, or use mod");
            } else if (name.startsWith("dll_")) {
                throw place.fault(place.quoted() + " is not supported: it runs compiled code");
            } else if (name.equals("t0")) {
                if (!value.matches("[-+]?[0.]+")) {
                    throw place.fault(
                            "'t0' is not supported: time starts at 0; remove it, and write t + " + value + " for t");
                }
            } else if (KNOWN.stream().noneMatch(name::startsWith)) {
                warn.accept(place.fault("the option " + place.quoted() + " is unknown, and is ignored"
                        + Spelling.closest(name, KNOWN)
                                .map(close -> "; did you mean '" + close + "'?")
                                .orElse("")));
            }
        }
    }

    boolean isDiscrete() {
        return discrete;
    }
}
