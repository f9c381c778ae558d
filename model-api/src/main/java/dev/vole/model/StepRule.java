package dev.vole.model;

import dev.vole.model.expr.Expr;
import java.util.List;

/** The solved form of a map; the components are those of {@link DiscreteMap}. */
record StepRule(List<Expr> next, List<Expr> rates, List<Expr> balances, Expr step, List<Expr> assumptions) {}
