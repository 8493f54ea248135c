package org.dot8.documents.doc;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ddf.DefaultEscherRecordFactory;
import org.apache.poi.ddf.EscherComplexProperty;
import org.apache.poi.ddf.EscherContainerRecord;
import org.apache.poi.ddf.EscherOptRecord;
import org.apache.poi.ddf.EscherProperty;
import org.apache.poi.ddf.EscherPropertyTypes;
import org.apache.poi.ddf.EscherRecord;
import org.apache.poi.ddf.EscherSpRecord;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.model.GenericPropertyNode;
import org.apache.poi.hwpf.model.PlexOfCps;
import org.apache.poi.hwpf.usermodel.OfficeDrawing;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.util.LittleEndian;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;

/** The pictures, shapes and text boxes of a Word 97 file. POI does not say which shape has which text. */
final class DocDrawings {
    /** Where the file's header has the place and size of the table of text boxes (fcPlcftxbxTxt). */
    private static final int TEXT_BOXES_AT = 0x025A;

    private static final int TEXT_BOX_SIZE = 22;
    private static final int SHAPE_ID_AT = 14;
    private static final int PICTURE_HEADER = 68;

    interface Flow {
        void read(Range text, BlockWriter out) throws IOException;
    }

    private final HWPFDocument document;
    private final Flow flow;
    private final Map<Integer, GenericPropertyNode> textBoxes = new HashMap<>();
    /** A shape, or all the shapes of a group, by the id of the first. */
    private final Map<Integer, List<EscherContainerRecord>> shapes = new HashMap<>();

    DocDrawings(HWPFDocument document, Flow flow) {
        this.document = document;
        this.flow = flow;
        int size = LittleEndian.getInt(document.getMainStream(), TEXT_BOXES_AT + Integer.BYTES);
        if (size > 0) {
            int start = LittleEndian.getInt(document.getMainStream(), TEXT_BOXES_AT);
            var table = new PlexOfCps(document.getTableStream(), start, size, TEXT_BOX_SIZE);
            // The last entry is a spare.
            for (int i = 0; i < table.length() - 1; i++) {
                textBoxes.put(LittleEndian.getInt(table.getProperty(i).getBytes(), SHAPE_ID_AT), table.getProperty(i));
            }
        }
        for (EscherContainerRecord page : document.getOfficeArtContent().getSpgrContainers()) {
            for (EscherRecord drawing : page) {
                var members = new ArrayList<EscherContainerRecord>();
                addShapes(drawing, members);
                if (!members.isEmpty()) {
                    shapes.put(idOf(members.get(0)), members);
                }
            }
        }
    }

    void readInline(int offset, BlockWriter out) {
        byte[] data = document.getDataStream();
        int start = offset + PICTURE_HEADER;
        var shape = new EscherContainerRecord();
        if (offset >= 0
                && start + Long.BYTES < data.length
                && LittleEndian.getShort(data, start + 2) == EscherContainerRecord.SP_CONTAINER) {
            shape.fillFields(data, start, new DefaultEscherRecordFactory());
        }
        out.omit(What.PICTURE, property(shape, EscherPropertyTypes.GROUPSHAPE__DESCRIPTION));
    }

    void readFloating(int place, BlockWriter out) throws IOException {
        OfficeDrawing drawing = document.getOfficeDrawingsMain().getOfficeDrawingAt(place);
        List<EscherContainerRecord> members =
                shapes.getOrDefault(drawing == null ? 0 : drawing.getShapeId(), List.of());
        boolean hasWords = false;
        for (EscherContainerRecord shape : members) {
            String wordArt = property(shape, EscherPropertyTypes.GEOTEXT__UNICODE);
            out.aside().text(wordArt);
            GenericPropertyNode box = textBoxes.remove(idOf(shape));
            if (box != null) {
                int start = document.getMainTextboxRange().getStartOffset();
                var text = new Range(start + box.getStart(), start + box.getEnd(), document);
                hasWords |= !text.text().isBlank();
                flow.read(text, out.aside());
            }
            hasWords |= !wordArt.isBlank();
        }
        if (!hasWords) {
            out.omit(
                    What.PICTURE,
                    members.isEmpty() ? "" : property(members.get(0), EscherPropertyTypes.GROUPSHAPE__DESCRIPTION));
        }
    }

    private static void addShapes(EscherRecord drawing, List<EscherContainerRecord> members) {
        if (drawing instanceof EscherContainerRecord container) {
            if (container.getRecordId() == EscherContainerRecord.SP_CONTAINER) {
                members.add(container);
            } else {
                container.forEach(inner -> addShapes(inner, members));
            }
        }
    }

    private static int idOf(EscherContainerRecord shape) {
        EscherSpRecord header = shape.getChildById(EscherSpRecord.RECORD_ID);
        return header == null ? -1 : header.getShapeId();
    }

    private static String property(EscherContainerRecord shape, EscherPropertyTypes type) {
        EscherOptRecord options = shape.getChildById(EscherOptRecord.RECORD_ID);
        EscherProperty property = options == null ? null : options.lookup(type);
        return property instanceof EscherComplexProperty text
                ? new String(text.getComplexData(), UTF_16LE).replace("\0", "")
                : "";
    }
}
