package dev.dashbot.server;

import dev.dashbot.sample.Sample;

/** Adding the sample. Its own API is on another port. */
record SampleRoutes(Sample sample) {
    void register(Api api) {
        api.post("/sample", input -> sample.add());
    }
}
