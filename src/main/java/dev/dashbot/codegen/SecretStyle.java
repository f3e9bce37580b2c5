package dev.dashbot.codegen;

/** Where generated code has its credentials from. */
public enum SecretStyle {
    /** It reads environment variables, and holds no credential. */
    ENVIRONMENT,
    /** It holds them, so it must reach nobody but their owner. */
    INLINE
}
