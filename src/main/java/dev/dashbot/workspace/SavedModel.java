package dev.dashbot.workspace;

/** The model that was chosen for the workspace. An empty provider means that none was. */
public record SavedModel(String provider, String name, String url, String apiKey) {
    public static final SavedModel NONE = new SavedModel("", "", "", "");

    @Override
    public String toString() {
        return provider + " " + name;
    }
}
