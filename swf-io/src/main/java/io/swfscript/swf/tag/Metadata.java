package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.SwfStrings;

/** A description of the movie in RDF, for search engines. Players ignore it. */
public record Metadata(String xml) implements Tag {
    public Metadata {
        SwfStrings.check("the metadata", xml);
    }

    @Override
    public Feature requiredFeature() {
        return SwfStrings.requiredFeature(xml);
    }
}
