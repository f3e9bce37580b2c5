package dev.dashbot.workspace;

/** Something that users edit. The store gives it an id, and a revision that starts at 1 and grows with each write. */
public interface Revisioned<T extends Revisioned<T>> {
    String id();

    long revision();

    T withIdentity(String id, long revision);
}
