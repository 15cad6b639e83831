package io.swfscript.apscript.internal.value;

/** The integers from one to another, both included. It is empty if the second is lower. */
public record Range(long from, long to) {
    @Override
    public String toString() {
        return from + ".." + to;
    }
}
