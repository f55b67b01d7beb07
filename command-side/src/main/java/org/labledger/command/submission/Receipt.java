package org.labledger.command.submission;

/**
 * What became of a request's entries. It is answered at the commit, without waiting for the views.
 *
 * @param position the highest of the positions of its entries, those of the originals of duplicates among them
 */
record Receipt(int accepted, int duplicates, long position) {}
