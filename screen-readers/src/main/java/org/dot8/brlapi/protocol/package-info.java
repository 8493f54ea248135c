/**
 * The server's side of BrlAPI, protocol 8, without I/O: bytes and keys in, packets and frames out. Nothing here is safe
 * for several threads; the server calls it under one lock.
 */
package org.dot8.brlapi.protocol;
