-- When the operator extracted the file, in market time, where the file says.
ALTER TABLE ops.file_load ADD extracted_at datetime2 NULL;
