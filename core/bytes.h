/* The short names, for files that do not yet include <cegdac/bytes.h> themselves. */
#include <cegdac/bytes.h>

#define get_le16 cegdac_get_le16
#define get_le32 cegdac_get_le32
#define put_le16 cegdac_put_le16
#define put_le32 cegdac_put_le32
