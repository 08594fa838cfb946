-- The accrual account's balance at each close, by what explains it.
CREATE OR ALTER VIEW books.tie_out_total AS
SELECT
    closed.close_id, named.sort_order, named.part,
    CAST(named.meaning AS varchar(80)) AS explained_by,
    CAST(COALESCE(SUM(tied.amount), 0) AS decimal(18, 2)) AS amount
FROM ops.month_close AS closed
CROSS JOIN (VALUES
    (1, 'not_invoiced', 'Days not yet invoiced'),
    (2, 'expected_adjustment', 'Adjustments expected'),
    (3, 'difference', 'Differences from the operator''s invoices'),
    (4, 'before_first_close', 'Invoices for days before the first close')) AS named (sort_order, part, meaning)
LEFT JOIN ops.close_tie_out AS tied ON tied.close_id = closed.close_id AND tied.part = named.part
GROUP BY closed.close_id, named.sort_order, named.part, named.meaning;
