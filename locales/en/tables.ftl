table-empty = The file is empty. Save the table as CSV and send it again.
table-too-big = The file is larger than { $megabytes } MB. Split it and send the parts one by one.
table-too-long = The file has more than { $rows } rows. Split it and send the parts one by one.
table-too-wide = Row { $row } has more than { $columns } columns. Delete the extra columns and save it again.
table-workbook = This is a workbook (.xlsx, .xls, .ods) or an archive, not CSV. In Excel choose Save As → CSV UTF-8, and send that file.
table-binary = This is not a text file. Save the table as CSV and send that file.
table-open-quote = Row { $row } opens a quotation mark (") that is never closed. Close it or delete it.
table-rest-in-file = … The attached file has all of it (lines left out here: { $count }).
