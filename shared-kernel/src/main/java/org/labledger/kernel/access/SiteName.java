package org.labledger.kernel.access;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** A site's name as it was registered. Every event belongs to exactly one site. */
public record SiteName(@JsonValue String value) implements Comparable<SiteName> {

    /** The reserved site of events about users and the installation. It has no catalog, kit or runs. */
    public static final SiteName SYSTEM = new SiteName("system");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SiteName {}

    public boolean isLab() {
        return !equals(SYSTEM);
    }

    @Override
    public int compareTo(SiteName other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
