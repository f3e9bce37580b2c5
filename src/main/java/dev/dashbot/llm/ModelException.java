package dev.dashbot.llm;

/** A model gave no usable reply. The message names the cause and the remedy, and never holds the API key. */
public final class ModelException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String code;

    public ModelException(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    public String code() {
        return code;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }
}
