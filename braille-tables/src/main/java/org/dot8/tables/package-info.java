/**
 * Eight-dot cells, the dot tables of GOST R 50916 and its relatives, and translation in both directions. Start with
 * {@link org.dot8.tables.BrailleTable}.
 */
package org.dot8.tables;
