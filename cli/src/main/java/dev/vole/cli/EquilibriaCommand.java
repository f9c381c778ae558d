package dev.vole.cli;

import picocli.CommandLine.Command;

@Command(
        name = "equilibria",
        description = "Find every equilibrium in the domain, with its stability.",
        footer = {"  vole equilibria fear-refuge", "  vole equilibria prey-refuge --scheme euler --dt 2 --json"})
final class EquilibriaCommand extends ResultCommand {}
