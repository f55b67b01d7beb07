package org.labledger.kernel.answer;

import java.util.List;

/** A list that is answered whole. */
public record Listing<T>(List<T> data) {}
