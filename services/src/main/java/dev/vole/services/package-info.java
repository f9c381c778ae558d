/** The shape of every service: a {@link dev.vole.services.Request} runs to a {@link dev.vole.services.Result}. */
package dev.vole.services;
