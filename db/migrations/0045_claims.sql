-- A decision keeps the days' figures on which it was made. Null is those with which the disagreement was opened.
ALTER TABLE ops.disagreement_day ADD note_number int NULL;

-- The notice as it stood when somebody recorded that it was lodged. It is only ever added to.
CREATE TABLE ops.lodged_notice (
    disagreement_id int NOT NULL,
    note_number int NOT NULL,
    line_number int NOT NULL,
    notice_line nvarchar(4000) NOT NULL,
    PRIMARY KEY (disagreement_id, note_number, line_number)
);
