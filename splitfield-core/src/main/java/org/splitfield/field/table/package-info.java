/** Polynomials over fields that are small enough for tables of logarithms. */
@NullMarked
package org.splitfield.field.table;

import org.jspecify.annotations.NullMarked;
