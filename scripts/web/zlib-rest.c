/* What the page's libraries call of zlib, and FreeType's copy lacks. The page saves no packed file,
 * so every request to pack fails. */
#include <zlib.h>

/* NOLINTBEGIN(misc-unused-parameters,clang-diagnostic-unused-parameter) */

/* NOLINTNEXTLINE(readability-non-const-parameter): the stream writes to `dest` */
int uncompress(Bytef *dest, uLongf *destLen, const Bytef *source, uLong sourceLen) {
    z_stream stream = {.next_in = (Bytef *)source,
                       .avail_in = (uInt)sourceLen,
                       .next_out = dest,
                       .avail_out = (uInt)*destLen};
    int result = inflateInit(&stream);
    if (result == Z_OK) {
        result = inflate(&stream, Z_FINISH);
        inflateEnd(&stream);
    }
    *destLen = stream.total_out;
    return result == Z_STREAM_END ? Z_OK : Z_DATA_ERROR;
}

int deflateInit_(z_streamp strm, int level, const char *version, int stream_size) {
    return Z_STREAM_ERROR;
}

int deflateInit2_(z_streamp strm, int level, int method, int windowBits, int memLevel, int strategy,
                  const char *version, int stream_size) {
    return Z_STREAM_ERROR;
}

int deflateParams(z_streamp strm, int level, int strategy) {
    return Z_STREAM_ERROR;
}

uLong deflateBound(z_streamp strm, uLong sourceLen) {
    return 0;
}

int deflate(z_streamp strm, int flush) {
    return Z_STREAM_ERROR;
}

int deflateReset(z_streamp strm) {
    return Z_STREAM_ERROR;
}

int deflateEnd(z_streamp strm) {
    return Z_STREAM_ERROR;
}

/* NOLINTEND(misc-unused-parameters,clang-diagnostic-unused-parameter) */
