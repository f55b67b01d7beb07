package org.labledger.kernel.answer;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** What a write left behind, with its position beside its fields. */
public record Saved<T>(@JsonUnwrapped T value, long position) implements Written {}
