-- Records the days that were loaded from one version of a file, and forgets those of any other.
CREATE OR ALTER PROCEDURE facts.note_fetch
    @address nvarchar(1000), @feed varchar(40), @site_version nvarchar(400), @first_date date, @last_date date
AS
SET NOCOUNT ON;
DELETE FROM ops.fetched_file WHERE address = @address AND site_version <> @site_version;

INSERT INTO ops.fetched_file (address, feed, site_version, first_date, last_date, load_id, fetched_at)
SELECT @address, @feed, @site_version, @first_date, @last_date, COALESCE(MAX(load_id), 0), SYSUTCDATETIME()
FROM ops.file_load;
