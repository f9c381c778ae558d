import org.jspecify.annotations.NullMarked;

/** Uses Vole as a library, and adds a scheme to it. */
@NullMarked
module consumer {
    requires dev.vole.analysis;

    provides dev.vole.schemes.Scheme with
            org.example.EulerInTurn;
}
