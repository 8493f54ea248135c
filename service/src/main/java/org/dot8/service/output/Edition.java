package org.dot8.service.output;

import java.util.List;
import org.dot8.core.layout.ProofPage;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;

/** The finished pages of a print, in volumes. There is at least one volume, and none is empty. */
public record Edition(PageFormat format, Paper paper, Pitch pitch, List<List<ProofPage>> volumes) {
    public BrailleDocument document(int volume) {
        return new BrailleDocument(
                format, volumes.get(volume).stream().map(ProofPage::page).toList());
    }
}
