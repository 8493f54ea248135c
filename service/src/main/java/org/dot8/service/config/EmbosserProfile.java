package org.dot8.service.config;

import java.util.Optional;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.page.Paper;

/** What an embosser can do, and the defaults that its configuration gives to jobs that name none. */
public record EmbosserProfile(
        EmbosserModel model,
        Optional<Paper> paper,
        Optional<String> table,
        Optional<Integer> cells,
        Optional<Integer> lines,
        Optional<Boolean> duplex) {
    static EmbosserProfile of(EmbosserModel model) {
        return new EmbosserProfile(
                model, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
