package dev.vole.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bifurcations",
        description = "Follow every branch of equilibria, and locate its bifurcations.",
        footer = {
            "  vole bifurcations habitat-complexity --vary c=0:0.99 --plot branches.pdf",
            "  vole bifurcations holling-leslie --scheme published --dt 0.1 --vary s=0.05:0.25"
        })
final class BifurcationsCommand extends ResultCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "p=FROM:TO",
            description = "The parameter to vary, dt included.")
    String vary = "";

    @Mixin
    CycleOptions cycles = new CycleOptions();
}
