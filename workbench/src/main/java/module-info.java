import org.jspecify.annotations.NullMarked;

/** The desktop application: type the equations, drag a parameter, and see the answers move. */
@NullMarked
module dev.vole.workbench {
    requires dev.vole.services;
    requires com.formdev.flatlaf;
    requires com.miglayout.swing;
    requires org.fife.RSyntaxTextArea;
    requires org.slf4j;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;

    provides dev.vole.services.Desktop with
            dev.vole.workbench.Workbench;
}
