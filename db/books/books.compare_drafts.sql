-- Whether two drafts of one month differ in any figure, account or caution. A row that both have cancels out.
CREATE OR ALTER PROCEDURE books.compare_drafts @old_id int, @new_id int
AS
SET NOCOUNT ON;

WITH figure AS (
    SELECT close_id, CONCAT('day ', trading_date, trading_week, charge, ' ', amount, ' ', estimated_amount) AS told
    FROM ops.close_day
    UNION ALL
    SELECT
        close_id,
        CONCAT(
            'posting ', trading_month, charge, trading_week, adjustment_number, item, ' ', account, ' ', amount,
            ' ', invoice_number)
    FROM ops.close_posting
    UNION ALL
    SELECT close_id, CONCAT('tie-out ', trading_week, adjustment_number, part, ' ', amount) FROM ops.close_tie_out
    UNION ALL
    SELECT close_id, CONCAT(caution, ' ', charge, first_date, last_date, ' ', days) FROM ops.close_caution
),
unmatched AS (
    SELECT told FROM figure WHERE close_id IN (@old_id, @new_id) GROUP BY told HAVING COUNT(*) = 1
)
SELECT CAST(COUNT(*) AS int) AS differences FROM unmatched;
