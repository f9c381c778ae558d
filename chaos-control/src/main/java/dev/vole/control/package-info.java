/** How can an unstable fixed point or cycle be held? Each method gives an ordinary map, which a trial then simulates. */
package dev.vole.control;
