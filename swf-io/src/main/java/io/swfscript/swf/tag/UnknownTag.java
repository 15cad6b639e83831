package io.swfscript.swf.tag;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Limit;

/** A tag that is kept as it was read: one that the model lacks, or one that uses something that the model lacks. */
public record UnknownTag(int code, Bytes body) implements Tag {
    public UnknownTag {
        Limit.TAG_CODE.check(code);
    }
}
