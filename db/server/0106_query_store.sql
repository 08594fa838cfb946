-- Keeps each step's plans for over a year, so that this month-end can be compared with the same one last year.
-- Needs: SQL Server
ALTER DATABASE CURRENT SET QUERY_STORE = ON (
    OPERATION_MODE = READ_WRITE, QUERY_CAPTURE_MODE = AUTO, MAX_STORAGE_SIZE_MB = 2048, CLEANUP_POLICY = (STALE_QUERY_THRESHOLD_DAYS = 400));
