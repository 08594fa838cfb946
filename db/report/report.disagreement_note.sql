-- Everything that was recorded of each disagreement, in order. Nothing is ever changed or removed.
-- Grain: disagreement_id, note_number
CREATE OR ALTER VIEW report.disagreement_note AS
SELECT disagreement_id, note_number, status, note, author, recorded_at FROM ops.disagreement_note;
