/* A SAM as a picture on a page. */
#ifndef REPORT_PAGE_MATRIX_H
#define REPORT_PAGE_MATRIX_H

#include "report/document/document.h"

void page_matrix(Buffer *out, const Matrix *matrix);

#endif
