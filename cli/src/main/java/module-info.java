import org.jspecify.annotations.NullMarked;

/** The command line: arguments in, a service's result out. */
@NullMarked
module dev.vole.cli {
    requires dev.vole.services;
    requires info.picocli;
    requires me.tongfei.progressbar;
    requires org.slf4j;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;

    exports dev.vole.cli to
            org.slf4j;

    uses dev.vole.services.Desktop;

    opens dev.vole.cli to
            info.picocli;
}
