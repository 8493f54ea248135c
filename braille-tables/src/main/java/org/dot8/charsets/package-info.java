/**
 * The character codes of the GOST and ECMA standards. With this library on the class path they come from
 * {@link java.nio.charset.Charset#forName}; {@link org.dot8.charsets.CyrillicCharsets} lists them.
 */
package org.dot8.charsets;
