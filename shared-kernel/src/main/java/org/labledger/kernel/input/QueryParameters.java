package org.labledger.kernel.input;

/**
 * A record that holds a route's query parameters, one component for each, named in snake_case on the wire. A component
 * is a {@code String}, or a {@code List<String>} where the parameter may be repeated.
 */
public interface QueryParameters {}
