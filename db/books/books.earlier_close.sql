-- The closes on which each close builds. They are all approved.
CREATE OR ALTER VIEW books.earlier_close AS
SELECT closed.close_id, earlier.close_id AS earlier_close_id
FROM ops.month_close AS closed
JOIN ops.month_close AS earlier
    ON earlier.participant = closed.participant AND earlier.close_month < closed.close_month;
